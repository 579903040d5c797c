lcdctl_tests(USES lcdctl_client)
