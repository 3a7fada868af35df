// Compiles the package into dist/.
import { removeLeftovers } from './.ci/compile/dist.js';
import { copyFonts } from './.ci/compile/fonts.js';
import { compileModules } from './.ci/compile/modules.js';
import { compileSchemas } from './.ci/compile/schemas.js';
import { compileScripts } from './.ci/compile/scripts.js';
import { compileTemplates } from './.ci/compile/templates.js';

process.chdir(import.meta.dirname);

await Promise.all([compileModules(), compileScripts()]);
// These run the modules that were just compiled.
await compileSchemas();
await compileTemplates();
copyFonts();
removeLeftovers();
