/** The process in which `job-atlas dev` builds. */
import {builderService} from "../generator/preview/builder.js";
import {answerCalls} from "../generator/processes/answer-calls.js";
import {terminalLog} from "./terminal-log.js";

answerCalls(builderService(terminalLog()));
