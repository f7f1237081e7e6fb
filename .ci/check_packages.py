"""After `mvn install`: renders a model from a new project that has only the README's dependency and snippet, and from the zip."""
import base64
import json
import os
import re
import struct
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
INPUTS = ROOT / "cli/src/main/resources/org/tilery/cli/rehearsal"
JAVA = str(Path(os.environ["JAVA_HOME"], "bin/java"))
VECTOR = "--add-modules=jdk.incubator.vector"
POM = """<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>outside</artifactId><version>1</version>
  <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>
  <dependencies>{}</dependencies>
</project>"""
IMPORTS = "java.nio.file java.awt.image org.joml org.tilery.core org.tilery.shader org.tilery.raster org.tilery.scene".split()


def run(folder, *command, **variables):
    subprocess.run(command, cwd=folder, env={**os.environ, **variables}, check=True)


def write_model(path):
    """An untextured triangle, in the format that the name asks for."""
    gltf = json.loads((INPUTS / "triangle.gltf").read_text())
    del gltf["meshes"][0]["primitives"][0]["material"], gltf["materials"], gltf["textures"], gltf["images"]
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix == ".obj":
        path.write_text("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
    elif path.suffix == ".gltf":
        path.write_text(json.dumps(gltf))
    else:
        data = base64.b64decode(gltf["buffers"][0].pop("uri").partition(",")[2])
        text = json.dumps(gltf).encode()
        text += b" " * (-len(text) % 4)
        chunks = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(data), b"BIN\0") + data
        path.write_bytes(struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks)


def take_picture(path, what):
    """Returns the pixels of a picture that shows something, and removes it."""
    image = Image.open(path).convert("RGBA")
    corner = image.getpixel((0, 0))
    covered = sum(max(abs(a - b) for a, b in zip(pixel, corner)) > 16 for pixel in image.getdata()) / (image.width * image.height)
    assert covered > 0.02, f"{what}: the picture is empty"
    path.unlink()
    print(f"{what}: {image.width}x{image.height}, {covered:.0%} covered")
    return image.tobytes()


def as_program(snippet):
    """The snippet's class and source. Bare statements get a main method and the imports that an IDE would add."""
    if named := re.search(r"^(?:public )?(?:final )?class (\w+)", snippet, re.M):
        return named[1], snippet
    lines = snippet.splitlines()
    imports = [line for line in lines if line.startswith("import ")] or [f"import {name}.*;" for name in IMPORTS]
    body = [line for line in lines if not line.startswith("import ")]
    return "Main", "\n".join([*imports, "public class Main { public static void main(String[] args) throws Exception {", *body, "}}"])


def outside_project(folder):
    blocks = re.search(r"```xml\n(.*?)```.*?```java\n(.*?)```", (ROOT / "README.md").read_text(), re.S)
    dependency, snippet = blocks.groups()
    name, source = as_program(snippet)
    (folder / "src/main/java").mkdir(parents=True)
    (folder / f"src/main/java/{name}.java").write_text(source)
    (folder / "pom.xml").write_text(POM.format(dependency))
    write_model(folder / re.search(r'"([^"]+\.(?:obj|gltf|glb))"', snippet)[1])
    picture = folder / re.search(r'"([^"]+\.png)"', snippet)[1]
    run(folder, "mvn", "-B", "-q", "compile", "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies")
    paths = {"class path": ["-cp", "target/classes:target/dependency/*"],
             "module path": ["-p", "target/dependency", "--add-modules=org.tilery.scene", "-cp", "target/classes"]}
    pictures = set()
    for path, flags in paths.items():
        for vector in ([], [VECTOR]):
            run(folder, JAVA, *vector, *flags, name)
            pictures.add(take_picture(picture, f"{path}, {'with' if vector else 'without'} the vector module"))
    assert len(pictures) == 1, "the pictures differ"


def unpacked_zip(folder):
    (archive,) = (ROOT / "cli/target").glob("tilery-*.zip")
    run(folder, "unzip", "-q", archive)
    home = folder / archive.stem
    assert (home / "bin/tilery.bat").is_file()
    write_model(folder / "modèle.glb")
    run(folder, home / "bin/tilery", "render", "modèle.glb", "-o", "out.png", LC_ALL="C", TILERY_CACHE=str(folder / "cache"))
    take_picture(folder / "out.png", "the zip")
    assert any(path.stat().st_size for path in (folder / "cache").glob("*.jsa")), "the launcher made no class archive"


def attached_jars():
    for module in ("core", "shader", "raster", "scene", "view"):
        for kind in ("sources", "javadoc"):
            assert any((ROOT / f"engine-{module}/target").glob(f"*-{kind}.jar")), f"engine-{module} has no {kind} jar"


attached_jars()
for check in (outside_project, unpacked_zip):
    with tempfile.TemporaryDirectory(prefix="tilery check ") as scratch:
        check(Path(scratch))
