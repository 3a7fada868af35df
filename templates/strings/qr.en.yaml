qr:
  camera:
    title: 'Scan a QR code'
    asking: 'Waiting for the camera. Allow it if your browser asks.'
    aim: 'Hold the QR code in view. The picture stays on this device.'
    close: 'Close'
    refused: 'This page may not use the camera. Allow it in your browser’s settings for this site, or choose a photo of the code.'
    missing: 'No camera was found. Choose a photo of the code instead.'
    failed: 'The camera could not be used. Close other apps that use it and try again, or choose a photo of the code.'
