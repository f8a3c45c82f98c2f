FoamFile
{
    version     2.0;
    format      ascii;
    class       volScalarField;
    location    "0.1";
    object      alpha.metal;
}
// * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * * //

dimensions      [0 0 0 0 0 0 0];


internalField   nonuniform List<scalar> 
12
(
0.93778509217771544
0.42558017372276891
0
0
0.58936335759823633
0.047271376501279209
0
0
0
0
0
0
)
;

boundaryField
{
    xMin
    {
        type            zeroGradient;
    }
    xMax
    {
        type            zeroGradient;
    }
    yMin
    {
        type            zeroGradient;
    }
    yMax
    {
        type            zeroGradient;
    }
    zMin
    {
        type            empty;
    }
    zMax
    {
        type            empty;
    }
}


// ************************************************************************* //
