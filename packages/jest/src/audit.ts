import './explain.ts';
