Object.assign(globalThis, { TextEncoder: require('node:util').TextEncoder });
