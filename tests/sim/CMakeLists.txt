lcdctl_tests(USES lcdctl_sim)
