/* ./table [TOLERANCE] reads rows of T, P and mass fractions, and prints the status and each row's
 * viscosity, conductivity, diffusion and thermal diffusion. */
#include <stdio.h>
#include <stdlib.h>

#include "polygas.h"

#define MOST 100

int main(int argc, char **argv)
{
    polygas_model *model = polygas_load("model.polygas", NULL, 0);
    if (!model || (argc > 1 && polygas_set_negative_tolerance(model, atof(argv[1]))))
        return 1;
    size_t K = polygas_species_count(model), n = 0;
    double T[MOST], P[MOST], viscosity[MOST], conductivity[MOST];
    double *Y = calloc(3 * MOST * K, sizeof *Y);
    for (; n < MOST && scanf("%lf %lf", T + n, P + n) == 2; n++)
        for (size_t k = 0; k < K; k++)
            if (scanf("%lf", Y + n * K + k) != 1)
                return 1;
    polygas_arrays arrays = {0};
    arrays.viscosity = viscosity;
    arrays.conductivity = conductivity;
    arrays.mix_diff = Y + MOST * K;
    arrays.thermal_diff = Y + 2 * MOST * K;
    int status = polygas_evaluate_all(model, n, T, P, Y, POLYGAS_MASS_FRACTIONS, &arrays);
    printf("%s %d\n", polygas_instructions(model), status);
    for (size_t i = 0; i < n; i++) {
        printf("%.12e %.12e", viscosity[i], conductivity[i]);
        for (size_t k = 0; k < 2 * K; k++)
            printf(" %.12e", (k < K ? arrays.mix_diff : arrays.thermal_diff)[i * K + k % K]);
        printf("\n");
    }
    free(Y);
    polygas_free(model);
    return 0;
}
