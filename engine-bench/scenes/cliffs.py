"""Scenes where a tiled renderer on the JVM could fall off a cliff. For the yardstick's --scenes option."""
import numpy as np

import shapes
from shapes import TAU, place
from speed_scenes import MESH_VS, PHONG_FS, SURFACE, VERTEX, orbit, tint
from workload import OPAQUE, Workload

COLOURED_VS = """layout(location = 0) in vec3 aPos; layout(location = 1) in vec3 aTint;
uniform mat4 uViewProj; uniform float uSize;
out vec3 vTint;
void main() { vTint = aTint; gl_PointSize = uSize; gl_Position = uViewProj * vec4(aPos, 1.0); }"""
COLOURED_FS = "in vec3 vTint; out vec4 color;\nvoid main() { color = vec4(vTint, 1.0); }"


def vec3(values):
    return "vec3({:.4f}, {:.4f}, {:.4f})".format(*values)


def long_shader(rng):
    """A fragment shader of over 1,500 operations in a straight line, with 36 values alive at once."""
    w, kept = Workload(1280, 720), 12
    body = [f"vec3 t{i} = fract(vPos * {vec3(rng.uniform(0.05, 0.3, 3))} * 0.2 + 0.5);" for i in range(kept)]
    for i in range(72):
        a, b, c = i % kept, *rng.choice(kept, 2, replace=False)
        body.append(f"t{a} = clamp(mix(t{a}, abs(t{b}.yzx - {vec3(rng.random(3))}), 0.3) + 0.1 * n * dot(t{c}, t{b} - 0.4), 0.0, 1.0);")
    total = " + ".join(f"t{i}" for i in range(kept))
    program = w.program(MESH_VS, SURFACE + "void main() {\nvec3 n = normalize(vNormal);\n" + "\n".join(body) + f"\ncolor = vec4(0.5 + 0.5 * sin(25.0 * ({total})), 1.0);\n}}")
    w.begin()
    w.draw(program, w.mesh(*shapes.sphere(96)), uModel=place(scale=4))
    return orbit(w, rng, 6, 1)


def skinning(rng):
    """Forty tentacles of 20,000 triangles, each vertex blended from four of 64 matrices."""
    w, bones = Workload(1920, 1080), 64
    program = w.program(VERTEX + """
layout(location = 3) in vec4 aJoints; layout(location = 4) in vec4 aWeights;
uniform mat4 uViewProj, uModel, uBones[64];
out vec3 vPos; out vec3 vNormal; out vec2 vUv;
void main() {
    ivec4 j = ivec4(aJoints);
    mat4 skin = uModel * (aWeights.x * uBones[j.x] + aWeights.y * uBones[j.y] + aWeights.z * uBones[j.z] + aWeights.w * uBones[j.w]);
    vec4 world = skin * vec4(aPos, 1.0);
    vPos = world.xyz; vNormal = mat3(skin) * aNormal; vUv = aUv;
    gl_Position = uViewProj * world;
}""", PHONG_FS)
    columns, triangles = shapes.surface(lambda u, v: (0.4 * (1.05 - v) * np.sin(TAU * u), 5 * v, 0.4 * (1.05 - v) * np.cos(TAU * u)), 40, 250)
    along = columns[2][:, 1:] * (bones - 4) + 1
    joints = np.floor(along) + np.arange(-1, 3)
    weights = (2 - np.abs(joints - along)).clip(0)
    tentacle = w.mesh([*columns, joints, weights / weights.sum(1, keepdims=True)], triangles)
    w.begin()
    for i in range(40):
        phase = rng.uniform(0, TAU)
        pose = [place((0.012 * k * np.sin(phase + 0.15 * k), 0, 0.012 * k * np.cos(0.11 * k - phase)), 1, 0.03 * k) for k in range(bones)]
        w.draw(program, tentacle, uModel=place((i % 8 * 1.5 - 5.25, -2.5, i // 8 * 1.5 - 3)), uColor=tint(rng), uBones=pose)
    return orbit(w, rng, 9, 2)


def pipelines(rng):
    """6,000 draws of twelve triangles that alternate between 48 programs, each with code of its own."""
    w = Workload(1920, 1080)
    terms = ["abs(n)", "n * n", "0.5 + 0.5 * sin(3.0 * vPos)", "vec3(vUv, 0.5)", "texture(uMap, vUv).rgb", "vec3(exp(-0.05 * distance(vPos, uEye)))",
             "vec3(pow(max(dot(n, SUN), 0.0), 3.0))", "smoothstep(-1.0, 1.0, n.zxy)"]
    lights = ["max(dot(n, SUN), 0.0)", "0.5 + 0.5 * n.y", "abs(dot(n, normalize(uEye - vPos)))"]
    programs = [w.program(MESH_VS, SURFACE + f"""uniform sampler2D uMap;
void main() {{
    vec3 n = normalize(vNormal);
    color = vec4(mix(uColor, {terms[i % 8]}, {rng.uniform(0.3, 0.6):.3f}){".bgr" if i >= 24 else ""} * (0.4 + {lights[i % 3]}), 1.0);
}}""") for i in range(48)]
    states = [OPAQUE, {"depth": "lequal", "cull": "back"}, {"depth": "less"}]
    cube, maps = w.mesh(*shapes.box()), [w.texture(shapes.marble(rng, 64), "linear") for _ in range(5)]
    w.begin()
    for i in range(6000):
        at = rng.uniform(-1, 1, 3) * (16, 9, 6)
        w.draw(programs[i % 48], cube, states[i % 3], {"uMap": maps[i % 5]}, uModel=place(at, 0.16, rng.uniform(0, TAU)), uColor=tint(rng))
    return orbit(w, rng, 22, 3)


def slivers(rng):
    """10,000 triangles up to two pixels wide that cross most of the screen at all angles: large boxes, few samples."""
    w, count = Workload(1920, 1080), 10_000
    start, angle = rng.uniform(-1, 1, (count, 3)) * (3, 2, 2), rng.uniform(0, TAU, count)
    along, across = (np.stack([np.cos(angle + turn), np.sin(angle + turn), 0 * angle], 1) for turn in (0, TAU / 4))
    corners = np.stack([start - 6 * along, start + 6 * along, start - 6 * along + 0.015 * across], 1).reshape(-1, 3)
    w.begin()
    w.draw(w.program(COLOURED_VS, COLOURED_FS), w.mesh([corners, np.repeat(rng.random((count, 3)), 3, 0)]), {"depth": "less"})
    return orbit(w, rng, 9, 1)


def lines(rng):
    """A wireframe of 250,000 short lines, inside 3,000 long ones."""
    w = Workload(1920, 1080)
    program = w.program(COLOURED_VS, COLOURED_FS)
    (positions, normals, _), triangles = shapes.knot(2500, 50)
    ends = shapes.unit(rng.normal(size=(6000, 3))) * (3, 1.7, 0.3) - (0, 0, 1)
    w.begin()
    w.draw(program, w.mesh([positions, 0.5 + 0.4 * normals], triangles[:, 1:], topology="lines"), {"depth": "less"})
    w.draw(program, w.mesh([ends, 0.5 + 0.1 * ends], topology="lines"), {"depth": "less"})
    return orbit(w, rng, 2.6, 0.3)


def points(rng):
    """A cloud of two million points in no spatial order, and 50,000 that are five pixels wide."""
    w = Workload(1920, 1080)
    program = w.program(COLOURED_VS, COLOURED_FS)
    w.begin()
    for count, radius, size in ((2_000_000, 1, 1), (50_000, 1.6, 5)):
        out = shapes.unit(rng.normal(size=(count, 3)))
        cloud = out * radius * (1 + 0.1 * np.sin(9 * out[:, :1]) * np.sin(7 * out[:, 1:2]))
        w.draw(program, w.mesh([cloud, 0.5 + 0.45 * out], topology="points"), {"depth": "less"}, uSize=size)
    return orbit(w, rng, 3.2, 0.6)


def minified(rng):
    """Two 4096 x 4096 textures seen from afar, one of them with no mipmaps: nearly every sample misses the cache."""
    w = Workload(1920, 1080)
    program = w.program(MESH_VS, SURFACE + """uniform sampler2D uMipmapped, uFlat;
void main() { color = vec4(0.5 * (texture(uMipmapped, vUv * 2.0).rgb + texture(uFlat, vUv.yx * 6.0).rgb), 1.0); }""")
    smooth = np.dstack([shapes.noise(rng, 4096) for _ in range(3)] + [np.ones((4096, 4096), np.float32)])
    maps = {"uMipmapped": w.texture(shapes.marble(rng, 4096)), "uFlat": w.texture(smooth, "linear")}
    w.begin()
    w.draw(program, w.mesh(*shapes.ground(40, 8)), textures=maps, uModel=place(yaw=0.6))
    return orbit(w, rng, 12, 22)


def hotspot(rng):
    """600,000 triangles and 600 blended layers, all within about 120 pixels of a 1080p frame."""
    w = Workload(1920, 1080)
    phong, knot = w.program(MESH_VS, PHONG_FS), w.mesh(*shapes.knot(1000, 50))
    haze = w.program(MESH_VS, SURFACE + "void main() { color = vec4(uColor * (0.8 + 0.2 * sin(9.0 * vUv.xyx + vPos)), 0.08); }")
    quad, blend = w.mesh(*shapes.quad()), {"blend": {"src": "src_alpha", "dst": "one_minus_src_alpha", "src_alpha": "one"}}
    w.begin()
    for i in range(6):
        w.draw(phong, knot, uModel=place(yaw=i), uColor=tint(rng))
    for i in range(600):
        w.draw(haze, quad, blend, uModel=place(rng.uniform(-0.2, 0.2, 3), 0.7), uColor=tint(rng))
    return orbit(w, rng, 19, 2)


SPEED = [long_shader, skinning, pipelines, slivers, lines, points, minified, hotspot]
