import { render } from 'preact';
import { App } from './shell/app.js';
import { acceptDropsAndPastes } from './shell/drop-and-paste.js';
import { reviewEveryEdit } from './state/review.js';
import { keepWork } from './storage/keep-work.js';

await keepWork();
reviewEveryEdit();
acceptDropsAndPastes();
render(<App />, document.body);
