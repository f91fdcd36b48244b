import { showPage } from '../kit/dom.ts';
import { App } from './app.ts';

showPage(new App().start());
