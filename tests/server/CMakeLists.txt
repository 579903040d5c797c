lcdctl_tests(USES lcdctl_server)
