// Mock Service Worker.
const PACKAGE_VERSION = '3.0.1';
const INTEGRITY_CHECKSUM = '0';
