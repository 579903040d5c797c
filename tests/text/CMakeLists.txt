lcdctl_tests(USES lcdctl_text)
