from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLRectilinearGridReader

from symvof.mesh.block import Block
from symvof.output.folder import OutputFolder

from .synthetic import CASE, make_mesh, make_snapshot


@pytest.mark.parametrize("geometry", ["planar", "axisymmetric", "3d"])
def test_vtk_reads_the_series(tmp_path, geometry):
    mesh = make_mesh(geometry, 6)
    block, odd = Block.whole(mesh), 'θ <"a" & b>'
    with OutputFolder(tmp_path, block, CASE, mode="new") as folder:
        for time in (0, 0.1 / 3):
            snapshot = make_snapshot(block, time)
            noise = np.random.default_rng(0).random(snapshot.cells["alpha"].shape)
            snapshot = replace(snapshot, cells={**snapshot.cells, odd: noise})
            folder.write(snapshot)

    entries = ElementTree.parse(tmp_path / "fields.pvd").findall("Collection/DataSet")
    assert [float(entry.get("timestep")) for entry in entries] == [0, 0.1 / 3]
    reader = vtkXMLRectilinearGridReader()
    reader.SetFileName(str(tmp_path / entries[1].get("file")))
    reader.Update()
    grid = reader.GetOutput()
    lines = grid.GetXCoordinates(), grid.GetYCoordinates(), grid.GetZCoordinates()
    for line, nodes in zip(lines, mesh.nodes, strict=False):
        assert np.array_equal(vtk_to_numpy(line), nodes)
    assert grid.GetNumberOfCells() == mesh.size
    assert grid.GetFieldData().GetArray("TimeValue").GetValue(0) == 0.1 / 3

    def written(name):
        return snapshot.cells[name][(slice(1, -1),) * mesh.ndim].ravel(order="F")

    for name in ("alpha", "gamma", odd):
        assert np.array_equal(vtk_to_numpy(grid.GetCellData().GetArray(name)), written(name))
    velocity = [*(written(f"velocity_{axis}") for axis in mesh.axes), np.zeros(mesh.size)][:3]
    assert np.array_equal(vtk_to_numpy(grid.GetCellData().GetVectors()).T, velocity)
