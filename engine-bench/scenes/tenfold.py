"""Three of the yardstick's scenes with ten times the load, to show that time grows no faster. For its --scenes option."""
import copy

import numpy as np

import shapes
import speed_scenes
from shapes import TAU, place
from speed_scenes import MESH_VS, PHONG_FS, orbit, tint
from workload import Workload


def dense10(rng):
    """Twenty million triangles."""
    w, phase = Workload(1920, 1080), rng.uniform(0, TAU)
    rock = shapes.sphere(4472, lambda u, v: 1 + 0.05 * np.sin(12 * TAU * u + phase) * np.sin(40 * v) * np.sin(np.pi * v))
    w.begin()
    w.draw(w.program(MESH_VS, PHONG_FS), w.mesh(*rock), uModel=place(), uColor=tint(rng))
    return orbit(w, rng, 2.3, 0.5)


def city10(rng):
    """23,040 buildings: each is followed by nine more, a little to its side."""
    w = speed_scenes.city(rng)
    *towers, ground = w.doc["passes"][0]["draws"]
    draws = []
    for tower in towers:
        for k in range(10):
            twin, shift = copy.deepcopy(tower), 0.13 * k
            twin["uniforms"]["uModel"][12] += shift
            twin["uniforms"]["uModel"][14] -= shift
            twin["bounds"] = (np.array(tower["bounds"]) + [shift, 0, -shift] * 2).tolist()
            draws.append(twin)
    w.doc["passes"][0]["draws"] = [*draws, ground]
    return w


def fill10(rng):
    """6072 x 3415 pixels."""
    w = speed_scenes.fill(rng)
    w.doc.update(width=6072, height=3415)
    return w


SPEED = [dense10, city10, fill10]
