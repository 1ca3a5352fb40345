/** Filled in when the front end is bundled. */
declare const STOREKEY_URL: string;
