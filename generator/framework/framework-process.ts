/**
 * Runs Framework in a process of its own: it loads while the pipeline runs, builds while the figures are computed,
 * and its logging, signal handlers and caches stay out of the command's.
 */
import {answerCalls} from "../processes/answer-calls.js";
import {frameworkService} from "./framework-service.js";
import {fetchInstalled} from "./installed-packages.js";

globalThis.fetch = (url) => fetchInstalled(String(url), process.cwd());
answerCalls(frameworkService());
