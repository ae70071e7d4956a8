// Mock Service Worker.
const PACKAGE_VERSION = '2.4.0';
const INTEGRITY_CHECKSUM = '0';
