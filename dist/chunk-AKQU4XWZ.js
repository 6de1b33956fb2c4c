import {
  warning
} from "./chunk-FQB6TJJV.js";

// src/rules/warnings.ts
function warnTo(messages) {
  return (subject, reason, ruleId) => {
    const message = warning(subject, reason, ruleId);
    messages.push(message);
    return message;
  };
}
function notice(subject, reason, ruleId) {
  const message = warning(subject, reason, ruleId);
  message.fatal = void 0;
  return message;
}

export {
  warnTo,
  notice
};
