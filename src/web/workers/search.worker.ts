import highsUrl from 'highs/runtime?url';
import { serveSearch } from '../../planner/threads/serve-search.js';

const receive = serveSearch((message) => self.postMessage(message), {
  highsUrl: new URL(highsUrl, self.location.href).href,
});
self.onmessage = ({ data }: MessageEvent<unknown>) => receive(data);
