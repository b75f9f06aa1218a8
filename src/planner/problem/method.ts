import type { Search } from './search.js';
/** One go of a method, for about `work`. It resolves to false when the method has nothing more to give. */
export type Go = (work: number) => Promise<boolean>;

/** A thread's number, or one of a single thread's two turns. Even roles lead with the LP, and role 0 owns the proof. */
export type Role = number;

/** A way to look for a better plan or bound. It offers what it finds to `search.known`. Undefined where it does not apply. */
export type Method = (search: Search, role: Role) => Go | undefined;
