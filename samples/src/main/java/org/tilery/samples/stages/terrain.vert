#version 400 core
in vec2 aPlace;
out vec2 vPlace;

void main() {
    vPlace = aPlace;
}
