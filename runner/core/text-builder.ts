const PIECES_A_CHUNK = 4096;

/** Builds a long text from small pieces. Unlike `+=`, it does not keep an object for each piece until the end. */
export class TextBuilder {
  length = 0;
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (this.pieces.push(piece) < PIECES_A_CHUNK) return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }

  finish(): string {
    return [...this.chunks, this.pieces.join("")].join("");
  }
}
