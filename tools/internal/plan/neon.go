package plan

// NEON has no pipelines: in the model, its loops keep the vector pipes busy without.
var NEON = Plan{
	Blocks: Table{
		{Shape: OneResult, Lane: 32, Vectors: 8, Interleave: 2},
		{Shape: OneResult, Lane: 64, Vectors: 8, Interleave: 4},
		{Shape: TwoResults | ComplexResult, Vectors: 4, Interleave: 2},
		{Shape: PhaseModulated, Lane: 64, Motion: Steady, Vectors: 4, Interleave: 2},
		{Vectors: 2, Interleave: 2},
	},
	Wide: Table{
		{Shape: OneResult, Vectors: 4, Interleave: 4},
		{Shape: TwoResults | ComplexResult, Vectors: 2, Interleave: 2},
	},
	Huge: Table{
		{Vectors: 2, Interleave: 2},
	},
	OneScope: true,
}
