/* ./example_c [SPECIES ...] prints three states of equal masses of those species (default: N2). */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "polygas.h"

#define STATES 3

int main(int argc, char **argv)
{
    char error[500];
    polygas_model *model = polygas_load("model.polygas", error, sizeof error);
    if (!model) {
        fprintf(stderr, "%s\n", error);
        return 1;
    }
    size_t K = polygas_species_count(model);
    double T[STATES], P[STATES], viscosity[STATES], conductivity[STATES], lowest, highest;
    double *Y = calloc(STATES * K, sizeof *Y), *diffusion = calloc(STATES * K, sizeof *diffusion);
    polygas_temperature_range(model, &lowest, &highest);
    for (size_t i = 0; i < STATES; i++) {
        T[i] = lowest + (highest - lowest) * (double)(i + 1) / 10;
        P[i] = 101325;
        for (size_t k = 0; k < K; k++)
            for (int word = argc > 1; word < argc; word++)
                Y[i * K + k] += !strcmp(polygas_species_name(model, k), word ? argv[word] : "N2");
    }

    int status = polygas_evaluate(model, STATES, T, P, Y, viscosity, conductivity, diffusion);
    if (status > 0) {
        size_t i = (size_t)status - 1;
        fprintf(stderr, "state %zu: %s; name species of this model as arguments\n", i,
                polygas_explain(model, T[i], P[i], Y + i * K, POLYGAS_MASS_FRACTIONS));
    }
    for (size_t i = 0; !status && i < STATES; i++)
        printf("T %.1f  viscosity %.9e  conductivity %.9e  D(%s) %.9e\n", T[i], viscosity[i],
               conductivity[i], polygas_species_name(model, 0), diffusion[i * K]);
    free(Y);
    free(diffusion);
    polygas_free(model);
    return status != 0;
}
