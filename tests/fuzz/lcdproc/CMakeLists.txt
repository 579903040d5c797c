lcdctl_fuzzer(lcdproc USES lcdctl_lcdproc)
