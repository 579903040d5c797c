lcdctl_tests(USES lcdctl_lcdproc)
