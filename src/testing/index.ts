export { createTreeWithEmptyWorkspace } from './empty-tree.js';
export { type GoldenCase, loadCases } from './load-cases.js';
export { type CommandResult, type TestProject, type TestProjectOptions, createTestProject } from './test-project.js';
