#!/usr/bin/env node
import module from 'node:module';

// From version 22, Node can keep the code that it compiles. Loading the compiler is then much quicker.
module.enableCompileCache?.();
const { main } = await import('../dist/cli/main.js');

process.exitCode = await main(process.argv.slice(2));
