lcdctl_fuzzer(pipe USES lcdctl_client lcdctl_text)
lcdctl_fuzzer(glyph_file USES lcdctl_protocol)
