export const lecture = {};
