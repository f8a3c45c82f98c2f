# SPDX-License-Identifier: GPL-3.0-or-later
"""For pvpython: opens a case, lists its fields, and draws one of them."""
import sys

from paraview import simple

case, kind, field, picture = sys.argv[1:]
reader = simple.OpenFOAMReader(FileName=case, CaseType=f"{kind} Case")
view = simple.CreateRenderView(ViewSize=[900, 600], OrientationAxesVisibility=0)
view.ViewTime = max(reader.TimestepValues or [0])
shown = simple.Show(reader, view)
reader.UpdatePipeline(view.ViewTime)
print("fields:", *reader.CellData.keys())

simple.ColorBy(shown, ("CELLS", field, "Magnitude"))
shown.RescaleTransferFunctionToDataRange(False, True)
shown.SetScalarBarVisibility(view, True)
simple.ResetCamera(view)
simple.SaveScreenshot(picture, view)
