lcdctl_fuzzer(request USES lcdctl_server)
lcdctl_fuzzer(state_file USES lcdctl_server)
