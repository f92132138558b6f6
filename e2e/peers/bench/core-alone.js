// Runs one job of core-jobs.js with nothing else in the process, and prints its figures as JSON.
import { jobs } from './core-jobs.js';
import { race } from './measure.js';

const [name, scale] = process.argv.slice(2);
const { run } = jobs[name](Number(scale));
const peakMb = () => process.resourceUsage().maxRSS / 1024;

const beforeMb = peakMb();
const { cold } = await race({ cold: run }, { rounds: 1, warmUps: 0 });
const addedMb = peakMb() - beforeMb;
const { warm } = await race({ warm: run }, { rounds: 15, warmUps: 10 });
console.log(JSON.stringify({ coldMs: cold.ms, warmMs: warm.ms, peakMb: addedMb }));
