lcdctl_tests(USES lcdctl_panel)
