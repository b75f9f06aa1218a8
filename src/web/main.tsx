import { render } from 'preact';
import { App } from './shell/app.js';
import { acceptDropsAndPastes } from './shell/drop-and-paste.js';
import { readEveryPlan } from './state/result.js';
import { reviewEveryEdit } from './state/review.js';
import { followAddress } from './state/view.js';
import { keepWork } from './storage/keep-work.js';
import { reopenJob } from './storage/open-job.js';
import { watchRoom } from './storage/room.js';

await keepWork();
reopenJob();
followAddress();
readEveryPlan();
reviewEveryEdit();
acceptDropsAndPastes();
render(<App />, document.body);
watchRoom();
