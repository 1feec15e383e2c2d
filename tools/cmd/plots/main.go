// Plots draws the pictures in docs from the library's real output. Build it with
// -tags cpeers to include the C libraries in the pictures of speed.
package main

import (
	"bytes"
	"flag"
	"image/color"
	"log"
	"os"
	"path/filepath"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// A picture is rows of panels. A nil panel is a gap.
type picture struct {
	name   string
	height vg.Length
	panels func() ([][]*plot.Plot, error)
}

var pictures = []picture{
	{"errors", 5.5 * vg.Inch, errorPanels},
	{"spectrum", 3.5 * vg.Inch, spectrumPanels},
	{"speed", 4.5 * vg.Inch, speedPanels},
	{"angles", 5 * vg.Inch, anglePanels},
}

// palette is Okabe and Ito's, which colour-blind readers can tell apart, with a darker yellow.
var palette = []color.Color{
	color.RGBA{0, 114, 178, 255}, color.RGBA{213, 94, 0, 255}, color.RGBA{0, 158, 115, 255}, color.RGBA{204, 121, 167, 255},
	color.RGBA{230, 159, 0, 255}, color.RGBA{86, 180, 233, 255}, color.Black, color.Gray{140}, color.RGBA{190, 180, 40, 255},
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("plots: ")
	dir := flag.String("dir", "../docs", "the `directory` to write to")
	flag.Parse()
	if flag.NArg() > 0 {
		log.Fatal("takes no arguments")
	}
	plot.DefaultFont = font.Font{Typeface: "Liberation", Variant: "Sans"}
	for _, p := range pictures {
		if err := p.write(filepath.Join(*dir, p.name+".png")); err != nil {
			log.Fatal(err)
		}
	}
}

// write paints on opaque white, which stays legible on a dark page.
func (p picture) write(path string) error {
	panels, err := p.panels()
	if err != nil {
		return err
	}
	const gap = vg.Inch / 6
	image := vgimg.NewWith(vgimg.UseWH(9*vg.Inch, p.height), vgimg.UseDPI(110), vgimg.UseBackgroundColor(color.White))
	tiles := draw.Tiles{Rows: len(panels), Cols: len(panels[0]), PadX: gap, PadY: gap, PadTop: gap, PadBottom: gap, PadLeft: gap, PadRight: gap}
	for i, row := range plot.Align(panels, tiles, draw.New(image)) {
		for j, canvas := range row {
			if panel := panels[i][j]; panel != nil {
				panel.Draw(canvas)
			}
		}
	}
	var png bytes.Buffer
	if _, err := (vgimg.PngCanvas{Canvas: image}).WriteTo(&png); err != nil {
		return err
	}
	return os.WriteFile(path, png.Bytes(), 0o666)
}

func newPanel(title, xLabel, yLabel string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = title, xLabel, yLabel
	p.Title.Padding = vg.Points(6)
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{225}, color.Gray{225}
	p.Add(grid)
	return p
}

func addLine(p *plot.Plot, points plotter.XYs, colour int, width vg.Length) (*plotter.Line, error) {
	line, err := plotter.NewLine(points)
	if err != nil {
		return nil, err
	}
	line.Color, line.Width = palette[colour], width
	p.Add(line)
	return line, nil
}
