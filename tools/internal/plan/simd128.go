package plan

// SIMD128 is tuned in node, on Zen 3. The engine allocates the registers again, and longer
// blocks gain too little for their lines.
var SIMD128 = Plan{
	Blocks: Table{
		{Shape: OneResult, Vectors: 4},
		{Vectors: 1},
	},
	Wide: Table{{Vectors: 1}},
	Huge: Table{{Vectors: 1}},
}
