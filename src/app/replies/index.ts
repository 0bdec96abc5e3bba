export { adminCommand, type ReplyCommand } from './admin-command';
export { bodyOf, type Body } from './body';
export { classify, HEADERS, type MailClass } from './classify';
export { headAnswer } from './head-answer';
export { hasStruckText } from './html-text';
export { peopleOf, type Listed } from './people';
export { senderOf } from './sender';
export { bouncedTag, tagOf, type Tag } from './tag';
export { listedFor } from './listed';
