import type { SettingValues } from "./table.js";
/** The settings in docs/options.md, and what the library needs in place of a disk and a clock. */
export interface Options extends Partial<SettingValues> {
    /** Returns the text of an included file, given its absolute path. Without it, an include is an error. */
    readFile?: (path: string) => string;
    /** Returns the files that a glob matches, as paths from `folder`. Without it, `::api` reads only single files. */
    findFiles?: (glob: string, folder: string) => string[];
    /** The folder that included files must be in. Default: the working directory. */
    includeRoot?: string;
    /** The seconds that parsing may take. Default: 60, and 60 more for each MB. */
    timeLimit?: number;
    /** The moment that the title shows. Default: the present. */
    now?: Date;
}
