# SPDX-License-Identifier: GPL-3.0-or-later
"""Adds up JUnit reports. One that is missing counts as a failure."""
import sys
from pathlib import Path
from xml.etree import ElementTree

passed = failed = 0
for report in map(Path, sys.argv[1:]):
    if not report.exists():
        print(f"The tests for {report.name} crashed")
        failed += 1
        continue
    for test in ElementTree.parse(report).iter("testcase"):
        outcomes = {child.tag for child in test}
        if outcomes & {"failure", "error"}:
            failed += 1
        elif "skipped" not in outcomes:
            passed += 1
print(f"{passed} passed, {failed} failed")
sys.exit(failed > 0)
