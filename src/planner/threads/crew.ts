import { startInlineThread } from './inline-thread.js';
import type { News, Reply, Request, SearchThread, Setup, StartThread } from './messages.js';

/** The work of one turn: how soon one thread hears another, against the cost of the messages. */
const TURN_WORK = 5e6;

/** What the crew needs from whoever keeps the results. */
export interface Foreman {
  setup(): Omit<Setup, 'thread' | 'threads'>;
  hear(news: News): void;
  /** The problems that need only their last touches, given the work that each thread has done. */
  finishing(work: number): readonly number[];
  /** When the threads will be stopped, as `Date.now()`. */
  endsAt(): number;
  /** Every thread has finished or died. */
  onIdle(): void;
  onLoss(cause: string): void;
}

interface Member {
  readonly thread: SearchThread;
  inbox: News[];
  /** In lockstep, the reply that waits for the others. */
  reply?: Reply & { kind: 'turn' };
  idle: boolean;
}

/**
 * Gives search threads their turns and passes each one's news to the others. In `lockstep` all threads end a turn before
 * any is heard, in a fixed order, so that a run repeats exactly. Otherwise each has a second turn queued and never waits.
 */
export class Crew {
  private members: Member[] = [];
  private work = 0;
  private turnWork = TURN_WORK;
  private stopped = false;

  constructor(
    private readonly foreman: Foreman,
    private readonly lockstep: boolean,
  ) {}

  start(startThread: StartThread, threads: number): void {
    const setup = this.foreman.setup();
    this.turnWork = Math.min(TURN_WORK, setup.work / 4);
    const lose = (member: Member | undefined, cause: string): void => {
      if (this.stopped || (member && !this.members.includes(member))) return;
      member?.thread.stop();
      this.members = this.members.filter((other) => other !== member);
      this.foreman.onLoss(cause);
      if (this.members.length === 0 && startThread !== startInlineThread) this.start(startInlineThread, 1);
      else this.advance();
    };
    try {
      while (this.members.length < threads) {
        const onMessage = (message: unknown): void => {
          const reply = message as Reply;
          if (reply.kind === 'failure') lose(member, reply.cause);
          else if (!this.stopped && this.members.includes(member)) this.receive(member, reply);
        };
        const member: Member = {
          thread: startThread(onMessage, (cause) => lose(member, cause)),
          inbox: [],
          idle: false,
        };
        this.members.push(member);
      }
    } catch (error) {
      // Fewer threads than asked for will do.
      if (this.members.length === 0) {
        lose(undefined, String(error));
        return;
      }
    }
    this.members.forEach((member, thread) => {
      member.thread.post({
        kind: 'setup',
        setup: { ...setup, thread, threads: this.members.length },
      } satisfies Request);
      this.giveTurn(member);
      if (!this.lockstep && startThread !== startInlineThread) this.giveTurn(member);
    });
  }

  stop(): void {
    this.stopped = true;
    for (const member of this.members) member.thread.stop();
  }

  private receive(member: Member, reply: Reply & { kind: 'turn' }): void {
    if (this.lockstep) member.reply = reply;
    else {
      this.spread(member, reply);
      if (!member.idle) this.giveTurn(member);
    }
    this.advance();
  }

  private advance(): void {
    if (this.lockstep && this.members.every((member) => member.reply || member.idle)) {
      this.work += this.members.reduce((most, member) => Math.max(most, member.reply?.work ?? 0), 0);
      for (const member of this.members) {
        if (member.reply) this.spread(member, member.reply);
        member.reply = undefined;
      }
      for (const member of this.members) if (!member.idle) this.giveTurn(member);
    }
    if (this.members.every((member) => member.idle)) this.foreman.onIdle();
  }

  private spread(from: Member, { news, idle }: Reply & { kind: 'turn' }): void {
    from.idle = idle;
    for (const each of news) {
      this.foreman.hear(each);
      for (const member of this.members) if (member !== from && !member.idle) member.inbox.push(each);
    }
  }

  private giveTurn(member: Member): void {
    if (this.stopped) return;
    const finishing = this.foreman.finishing(this.work);
    const endsAt = this.foreman.endsAt();
    member.thread.post({ kind: 'turn', news: member.inbox, work: this.turnWork, finishing, endsAt } satisfies Request);
    member.inbox = [];
  }
}
