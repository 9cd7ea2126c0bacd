import {configName, type Project} from "../../project/project.js";
import {choiceHint} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";
import {extraColumnFields} from "./extra-column.js";
import {nameFault, nameForHeader} from "./extra-names.js";
import {columnsOf, type Field} from "./field.js";
import {builtInFields} from "./index.js";

/** The built-in fields and the project's extra columns. Throws if `doNotPublish` names an unknown column. */
export function fieldsOf(project: Project): readonly Field[] {
  const fields = [...builtInFields, ...extraFields(project)];
  const names = columnsOf(fields).map(({name}) => name);
  project.config.doNotPublish.forEach((name, index) => {
    if (names.includes(name)) return;
    throw new UserError(`${configName(project)}: "doNotPublish.${index}" is "${name}". ${choiceHint(name, names)}`);
  });
  return fields;
}

function extraFields(project: Project): Field[] {
  const extras = Object.entries(project.config.extraColumns);
  return extras.flatMap(([name, extra]) => {
    const setting = `${configName(project)}: extraColumns.${name}`;
    const [twin] = extras.find(([other]) => other !== name && other.toLowerCase() === name.toLowerCase()) ?? [];
    if (twin) throw new UserError(`${setting} is the same name in SQL as ${twin}. Rename one of them.`);
    const fault = nameFault(name, extra.filter);
    if (fault) {
      const renamed = JSON.stringify({[nameForHeader(name)]: {from: extra.from ?? name}});
      throw new UserError(`${setting} ${fault}. Give it another name: ${renamed}`);
    }
    if (extra.filter && extra.type !== "text") {
      throw new UserError(`${setting}: only text can be a filter. Leave out its "type", or its "filter".`);
    }
    return extraColumnFields(name, extra);
  });
}
