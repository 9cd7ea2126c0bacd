/** Entry point of the child process that runs the builds of `job-atlas dev`. */
import {builderService} from "../generator/preview/builder.js";
import {answerCalls} from "../generator/processes/answer-calls.js";
import {terminalLog} from "./terminal-log.js";

answerCalls(builderService(terminalLog()));
