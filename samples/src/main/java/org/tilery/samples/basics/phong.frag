#version 330 core
uniform sampler2D uTile;
uniform vec3 uLight;
uniform vec3 uEye;
uniform float uShininess;
in vec3 vPosition;
in vec3 vNormal;
in vec2 vUv;
out vec4 color;

void main() {
    vec3 normal = normalize(vNormal);
    vec3 toLight = normalize(uLight - vPosition);
    vec3 toEye = normalize(uEye - vPosition);

    vec3 ambient = vec3(0.035, 0.045, 0.07);
    float diffuse = 0.8 * max(dot(normal, toLight), 0.0);
    float specular = pow(max(dot(reflect(-toLight, normal), toEye), 0.0), uShininess);

    // An sRGB texture gives linear light, which goes back through gamma for the screen.
    vec3 light = texture(uTile, vUv).rgb * (ambient + diffuse) + specular;
    color = vec4(pow(light, vec3(1.0 / 2.2)), 1.0);
}
