import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';

export const jsdom = new JSDOM('').window;
export const happyDom = new Window();
