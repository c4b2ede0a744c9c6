export { describeStep, hintFor } from './brief';
export { explainEvents } from './events';
export { type Explanation, escapeMarkdown, toMarkdown, toPlainText } from './explanation';
export { explainSetting } from './setting';
export { explainStep } from './step';
export { explainValues } from './values';
