# SPDX-License-Identifier: GPL-3.0-or-later
"""Reads OpenFOAM results and holds exact solutions, for checks and plots."""
