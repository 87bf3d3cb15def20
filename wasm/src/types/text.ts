export type Language = 'en' | 'zh';

/** One phrase in English and in Simplified Chinese. */
export type Text = Record<Language, string>;
