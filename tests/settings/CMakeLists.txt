lcdctl_tests(USES lcdctl_settings)
