// Mock Service Worker (1.3.2).
const INTEGRITY_CHECKSUM = '0';
